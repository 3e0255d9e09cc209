import Popover from '@mui/material/Popover';
import { startDialog } from './react-dialogs.jsx';

export const start = (recipe) =>
  startDialog(recipe, (props) => (
    <Popover {...props} anchorReference="anchorPosition" anchorPosition={{ left: 200, top: 100 }} />
  ));
