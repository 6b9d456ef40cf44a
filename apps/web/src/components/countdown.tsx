'use client';

import { type ReactNode, useEffect, useState } from 'react';

/** Counts a `retryAfter` down. Give it a new `key` for each failure. */
export function Countdown({ seconds }: { seconds: number }): ReactNode {
  const [left, setLeft] = useState(seconds);

  useEffect(() => {
    // By the clock, since a background tab gets fewer ticks.
    const end = Date.now() + seconds * 1000;
    const timer = setInterval(() => {
      setLeft(Math.ceil((end - Date.now()) / 1000));
      if (Date.now() >= end) clearInterval(timer);
    }, 250);
    return () => clearInterval(timer);
  }, [seconds]);

  // A timer is not read out at each tick.
  return (
    <p role="timer" aria-live="off">
      {left > 0 ? `You can try again in ${left} s.` : 'You can try again now.'}
    </p>
  );
}
