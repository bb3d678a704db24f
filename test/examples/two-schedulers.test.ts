import { Arg, Substitute, type Scheduler } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Gallery {
  resize(photo: string): string;
  show(thumbnail: string): void;
}

async function verify(open: (gallery: Gallery, background: Scheduler, ui: Scheduler) => void) {
  const background = Substitute.forScheduler({ name: 'background' });
  const ui = Substitute.forScheduler({ name: 'ui' });
  const gallery = Substitute.for<Gallery>({ name: 'gallery' });
  gallery.resize('cat.jpg').returns('small-cat.jpg');

  open(gallery, background, ui);
  gallery.didNotReceive().resize(Arg.any());

  await background.runUntilIdle();
  gallery.received(1).resize('cat.jpg');
  gallery.didNotReceive().show(Arg.any());

  await ui.runUntilIdle();
  gallery.received(1).show('small-cat.jpg');
}

async function open(gallery: Gallery, background: Scheduler, ui: Scheduler) {
  const thumbnail = await background.postTask(() => gallery.resize('cat.jpg'));
  await ui.postTask(() => gallery.show(thumbnail));
}

test('work goes to the background, and its result to the UI', () => verify(open));

test('handling the result on the wrong one fails', async () => {
  const wrong = verify((gallery, background) => open(gallery, background, background));
  await expect(wrong).rejects.toThrow("gallery.show('small-cat.jpg')");
});
