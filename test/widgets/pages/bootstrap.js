import { Modal } from 'bootstrap';
import 'bootstrap/dist/css/bootstrap.css';
import { fill } from './dialog-content.js';

export function start(recipe) {
  const holder = document.querySelector('#widget');
  holder.innerHTML = `<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
    <div class="modal-body"></div><button>Save</button></div></div></div>`;
  new Modal(holder.firstChild).show();
  fill(holder.querySelector('.modal-body'), recipe, () => holder.firstChild.matches('.show'));
}
