import { Calendar } from 'fullcalendar';
import dayGrid from 'fullcalendar/daygrid';
import interaction from 'fullcalendar/interaction';
import 'fullcalendar/skeleton.css';

export const calendar = new Calendar(document.querySelector('#widget'), {
  plugins: [dayGrid, interaction],
  initialDate: '2030-05-01',
  editable: true,
  eventInteractive: true,
  events: [{ id: 'lunch', title: 'Lunch', start: '2030-05-08' }],
  eventDidMount: ({ el, event }) => (el.dataset.event = event.id),
});
calendar.render();
const entry = () => document.querySelector('[data-event]');

window.widget = {
  target: () => entry()?.checkVisibility({ visibilityProperty: true }) && entry(),
  focus: () => entry().focus(),
  hasFocus: () => document.activeElement === entry(),
  nameOf: ({ event }) => event,
  update() {
    calendar.getEventById('lunch').remove();
    calendar.addEvent({ id: 'lunch', title: 'Late lunch', start: '2030-05-08' });
  },
  state: () => calendar.getEventById('lunch').startStr,
};
