'use client';

import { type ReactNode, useRef, useState } from 'react';
import { Notice } from '@/components/notice';
import { LogPane } from './log-pane';
import { type Outcome, runScenario } from './run-scenario';
import { type Scenario, SCENARIOS } from './scenarios';
import { WirePane } from './wire-pane';

function Pane({ title, hint, children }: { title: string; hint: string; children: ReactNode }): ReactNode {
  return (
    <section className="card pane stack tight" aria-label={title}>
      <h2>{title}</h2>
      {children ?? <p className="empty">{hint}</p>}
    </section>
  );
}

function userViewOf(scenario: Scenario, { result }: Outcome): ReactNode {
  if (result.ok) return scenario.showData?.(result.data);
  return scenario.showError?.(result.error) ?? <Notice error={result.error} />;
}

export function Tour({ apiUrl }: { apiUrl: string }): ReactNode {
  const [current, setCurrent] = useState<{ scenario: Scenario; outcome?: Outcome }>();
  const latestRun = useRef(0);
  const story = useRef<HTMLParagraphElement>(null);

  async function setOff(scenario: Scenario): Promise<void> {
    const run = ++latestRun.current;
    setCurrent({ scenario });
    // On a phone the panes are below the fold.
    if (matchMedia('(width < 60rem)').matches) story.current?.scrollIntoView();
    const outcome = await runScenario(scenario, apiUrl);
    if (run === latestRun.current) setCurrent({ scenario, outcome });
  }

  const outcome = current?.outcome;
  const hint = (text: string): string => (current ? 'Waiting…' : text);
  return (
    <>
      <div className="scenarios">
        {Object.entries(SCENARIOS).map(([culprit, scenarios]) => (
          <fieldset key={culprit}>
            <legend>{culprit}</legend>
            {scenarios.map((scenario) => (
              <button
                key={scenario.title}
                type="button"
                aria-pressed={scenario === current?.scenario}
                onClick={() => void setOff(scenario)}
              >
                {scenario.title}
              </button>
            ))}
          </fieldset>
        ))}
      </div>
      <p ref={story} className="story" role="status">
        {current?.scenario.story ?? 'Choose a failure above.'}
      </p>
      <div className="panes">
        <Pane title="What the user sees" hint={hint('A message that was written for them, and a reference.')}>
          {outcome && userViewOf(current.scenario, outcome)}
        </Pane>
        <Pane
          title="What crossed the wire"
          hint={hint('The public side: a code, a message and typed details.')}
        >
          {outcome && <WirePane {...outcome} />}
        </Pane>
        <Pane
          title="What the server logged"
          hint={hint('The private side: the bag and the causes, with secrets redacted.')}
        >
          {outcome && <LogPane {...outcome} />}
        </Pane>
      </div>
    </>
  );
}
