import Dialog from '@mui/material/Dialog';
import { startDialog } from './react-dialogs.jsx';

export const start = (recipe) => startDialog(recipe, Dialog);
