export function loadScript(src, owner = document) {
  return new Promise((onload, onerror) => {
    owner.head.append(Object.assign(owner.createElement('script'), { src, onload, onerror }));
  });
}
