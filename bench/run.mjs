import { execSync } from 'node:child_process';
import { installMissing } from '../scripts/install-missing.mjs';

installMissing('.');
installMissing('bench');
execSync('node scripts/install-browser.mjs && npm run --silent build', { stdio: 'inherit' });
await import('./report.mjs');
