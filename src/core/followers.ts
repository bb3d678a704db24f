import type { Call } from './call.js';
import type { Member, Owner } from './member.js';
import { watchSignal } from './signal-watch.js';

type Follower = (call: Call) => void;

interface Followed extends Owner {
  followers?: Follower[];
}

/** Tells `follower` of each call and assignment that `owner` records from now on, so that it need not search the logs. */
export function follow(owner: Followed, follower: Follower): void {
  (owner.followers ??= []).push(follower);
}

export function isFollowed({ key, owner }: Member): boolean {
  return (owner as Followed).followers !== undefined || key === 'addEventListener';
}

/** What events need to learn at the moment of a call. */
export function announce(call: Call): void {
  const { key, owner } = call.member;
  if (key === 'addEventListener') watchSignal(call);
  const { followers } = owner as Followed;
  if (followers) for (const follower of followers) follower(call);
}
