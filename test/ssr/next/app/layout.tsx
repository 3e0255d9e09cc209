import type { ReactNode } from 'react';
import { Links } from './links';
import './tailwind.css';

export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <Links />
        {children}
      </body>
    </html>
  );
}
