import * as Dialog from '@radix-ui/react-dialog';
import { startDialog } from './react-dialogs.jsx';

const BOX = {
  position: 'fixed',
  left: '50%',
  top: '40%',
  transform: 'translate(-50%, -50%)',
  background: '#fff',
};

export const start = (recipe) =>
  startDialog(recipe, ({ open, onClose, children }) => (
    <Dialog.Root open={open} onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0006' }} />
        <Dialog.Content style={BOX} aria-describedby={undefined}>
          <Dialog.Title>Files</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ));
