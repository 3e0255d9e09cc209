import { Items, Menubar, Surface, Toolbar, useWatch, type ReactItem } from 'cm-menu/react';
import type { CmSurface } from 'cm-menu';
import { useRef, type ReactNode } from 'react';

interface Song {
  id: string;
  title: string;
}

declare module 'cm-menu' {
  interface Surfaces {
    songs: Song;
  }
}

declare const songs: Song[];

const shared: ReactItem<Song>[] = [
  { label: ({ title }) => title, icon: <b />, alt: { icon: () => <i /> } },
  { label: 'Sub', items: async (song) => [{ label: song.title, icon: <b /> }] },
  { type: 'section', items: [{ type: 'link', label: 'Go', href: '/', icon: 'star' }] },
  { type: 'custom', label: 'Rate', content: (song, { close }) => <a onClick={close}>{song.id}</a> },
  // @ts-expect-error -- a custom item needs `content` or `mount`
  { type: 'custom', label: 'Empty' },
];

export function Songs(): ReactNode {
  const ref = useRef<CmSurface<Song>>(null);
  useWatch('songs', { payload: songs[0] })[0]?.run();
  // @ts-expect-error -- that is no song
  useWatch('songs', { payload: 1 });
  return (
    <>
      <Surface
        ref={ref}
        name="songs"
        className="list"
        payload={(row) => songs.find(({ id }) => id === row.dataset.id)}
        items={[...shared, { label: 'Play', onClick: (song) => song.title }]}
        onSelect={({ detail }) => detail.payload.title}
      />
      <Surface payload={(row) => row.id} items={[{ label: (anything) => anything.at(0) }]} />
      {/* @ts-expect-error -- a song has no name */}
      <Toolbar name="songs" items={[{ label: (song) => song.name }]} />
      {/* @ts-expect-error -- a bar has no selector */}
      <Menubar selector="li" />
      {/* @ts-expect-error -- a song has no name */}
      <Items surface="songs" items={(song) => [{ label: song.name }]} />
      <cm-surface selector="li" live oncm-select={({ detail }) => detail.id} />
    </>
  );
}
