'use client';

import type { AnyErrorEntry, ErrorCatalog } from '@errs/core';
import { Component, type ComponentType, createContext, type ErrorInfo, type ReactNode } from 'react';
import type { ApiError } from '../error/api-error.js';
import { toApiError } from '../error/to-api-error.js';
import { rethrowControlFlow } from '../error/to-result.js';
import { DefaultFallback, type FallbackProps } from './default-fallback.js';

export interface ErrorBoundaryProps {
  children?: ReactNode;
  /** Shown in place of the children. `null` shows nothing. */
  fallback?: ReactNode;
  fallbackRender?: ((props: FallbackProps) => ReactNode) | undefined;
  FallbackComponent?: ComponentType<FallbackProps> | undefined;
  /** Catalog entries, or a catalog. Any other error goes to the boundary above. */
  only?: readonly AnyErrorEntry[] | ErrorCatalog | undefined;
  onError?: ((error: ApiError, info: ErrorInfo) => void) | undefined;
  onReset?:
    | ((
        details:
          | { reason: 'imperative-api'; args: unknown[] }
          | { reason: 'keys'; prev: readonly unknown[] | undefined; next: readonly unknown[] | undefined },
      ) => void)
    | undefined;
  /** The boundary resets when one of these changes. */
  resetKeys?: readonly unknown[] | undefined;
}

interface State {
  error?: ApiError | undefined;
  thrown?: unknown;
}

export const ResetContext = /* @__PURE__ */ createContext<FallbackProps['resetErrorBoundary'] | undefined>(
  undefined,
);

/** Shows a fallback, with an `ApiError`, for whatever its children throw. Next's `redirect` and `notFound` pass through. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, State> {
  override state: State = {};

  static getDerivedStateFromError(thrown: unknown): State {
    return { thrown, error: toApiError(thrown) };
  }

  readonly resetErrorBoundary = (...args: unknown[]): void => this.reset({ reason: 'imperative-api', args });

  override componentDidCatch(thrown: unknown, info: ErrorInfo): void {
    const { error, thrown: shown } = this.state;
    try {
      this.props.onError?.(error && Object.is(shown, thrown) ? error : toApiError(thrown), info);
    } catch (fault) {
      console.error(fault);
    }
  }

  override componentDidUpdate({ resetKeys: prev }: ErrorBoundaryProps, before: State): void {
    const next = this.props.resetKeys;
    // Not when the new keys are what caused the error.
    if (
      before.error &&
      (prev?.length !== next?.length || prev?.some((key, index) => !Object.is(key, next?.[index])))
    ) {
      this.reset({ reason: 'keys', prev, next });
    }
  }

  override render(): ReactNode {
    const { children, fallback, fallbackRender, FallbackComponent, only } = this.props;
    const { error, thrown } = this.state;
    const { resetErrorBoundary } = this;
    let content = children;
    if (error) {
      rethrowControlFlow(thrown);
      if (only && !Object.values<AnyErrorEntry>(only).some((entry) => entry.is(error))) throw thrown;
      const Fallback = FallbackComponent ?? DefaultFallback;
      if (fallbackRender) content = fallbackRender({ error, resetErrorBoundary });
      else
        content =
          FallbackComponent || fallback === undefined ? (
            <Fallback {...{ error, resetErrorBoundary }} />
          ) : (
            fallback
          );
    }
    return <ResetContext.Provider value={resetErrorBoundary}>{content}</ResetContext.Provider>;
  }

  private reset(details: Parameters<NonNullable<ErrorBoundaryProps['onReset']>>[0]): void {
    if (!this.state.error) return;
    this.props.onReset?.(details);
    this.setState({ error: undefined, thrown: undefined });
  }
}
