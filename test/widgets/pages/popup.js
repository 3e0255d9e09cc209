export const popup = window.open('', 'files', 'width=500,height=400');
popup.document.body.innerHTML = '<p tabindex="0" style="height: 100px">notes.md</p>';
