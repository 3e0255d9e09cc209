// Makes sure that the tests have a Chromium to run in.
import { execSync } from 'node:child_process';
import { findChromium, isRoot, onPath } from './browsers.mjs';

if (!findChromium() && isRoot && onPath('apt-get')) {
  execSync(
    'apt-get update && apt-get install -y --no-install-recommends chromium fonts-dejavu-core',
    {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    },
  );
}

if (!findChromium()) {
  console.error(`No Chrome, Chromium or Edge was found. Install one, or set CHROME_PATH to its program.
  Debian:   sudo apt-get install chromium
  Ubuntu:   sudo snap install chromium
  Fedora:   sudo dnf install chromium
  macOS:    brew install --cask google-chrome
  Windows:  winget install Google.Chrome`);
  process.exit(1);
}
