'use client';

import type { AnyErrorEntry, ErrorCatalog } from '@errs/core';
import { Component, type ComponentType, createContext, type ErrorInfo, type ReactNode } from 'react';
import type { ApiError } from '../error/api-error.js';
import { rethrowControlFlow } from '../error/control-flow.js';
import { type Fields, fromFields } from '../error/from-fields.js';
import { fromPlainResponse, recognise } from '../error/recognise.js';
import { DefaultFallback, type FallbackProps } from './default-fallback.js';

/** The props of react-error-boundary, and `only`. */
export interface ErrorBoundaryProps {
  children?: ReactNode;
  /** Shown in place of the children. `null` shows nothing. */
  fallback?: ReactNode;
  /** Renders what is shown in place of the children. */
  fallbackRender?: ((props: FallbackProps) => ReactNode) | undefined;
  /** A component that is shown in place of the children. */
  FallbackComponent?: ComponentType<FallbackProps> | undefined;
  /**
   * Catalog entries, their codes, or a catalog. Any other error goes to the boundary above. A Server Component cannot
   * pass an entry, which is a function: there, write `only={[Entry.code]}`.
   */
  only?: readonly (AnyErrorEntry | string)[] | ErrorCatalog | undefined;
  /** Called for each error that this boundary shows. */
  onError?: ((error: ApiError, info: ErrorInfo) => void) | undefined;
  /** Called before the boundary resets. */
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

/** The fields that the errors of HTTP and GraphQL clients may have. */
interface LibraryError {
  response?: { status: number; data?: unknown };
  data?: unknown;
  errors?: { extensions?: unknown }[];
  graphQLErrors?: { extensions?: unknown }[];
}

interface State {
  error?: ApiError | undefined;
  thrown?: unknown;
}

/**
 * Of another library's error, the boundary reads the status and errs's own format, over HTTP or GraphQL. The reader that
 * `toApiError` uses knows more formats, and would double the boundary's size.
 */
function fromLibrary(error: unknown, cause: unknown): ApiError | undefined {
  const { response, data, errors, graphQLErrors = errors } = error as LibraryError;
  const body = response?.data ?? data;
  if (response && response.status >= 300)
    return fromFields(response.status, Object(body) as Fields, { cause });
  return fromPlainResponse(graphQLErrors?.[0]?.extensions ?? body, cause);
}

function isAmong(only: NonNullable<ErrorBoundaryProps['only']>, error: ApiError): boolean {
  return Object.values<AnyErrorEntry | string>(only).some((entry) =>
    typeof entry === 'string' ? entry === error.errorCode : entry.is(error),
  );
}

function haveChanged(prev: readonly unknown[] = [], next: readonly unknown[] = []): boolean {
  return prev.length !== next.length || prev.some((key, index) => !Object.is(key, next[index]));
}

/** Gives `useErrorBoundary` the nearest boundary's reset. */
export const ResetContext = /* @__PURE__ */ createContext<FallbackProps['resetErrorBoundary'] | undefined>(
  undefined,
);

/** Shows a fallback, with an `ApiError`, for whatever its children throw. Next's `redirect` and `notFound` pass through. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, State> {
  override state: State = {};

  static getDerivedStateFromError(thrown: unknown): State {
    return { thrown, error: recognise(thrown, fromLibrary) };
  }

  readonly resetErrorBoundary = (...args: unknown[]): void => this.reset({ reason: 'imperative-api', args });

  override componentDidCatch(thrown: unknown, info: ErrorInfo): void {
    const { error, thrown: shown } = this.state;
    try {
      this.props.onError?.(error && Object.is(shown, thrown) ? error : recognise(thrown, fromLibrary), info);
    } catch (fault) {
      console.error(fault);
    }
  }

  override componentDidUpdate({ resetKeys: prev }: ErrorBoundaryProps, before: State): void {
    const next = this.props.resetKeys;
    // Not when the new keys are what caused the error.
    if (before.error && haveChanged(prev, next)) this.reset({ reason: 'keys', prev, next });
  }

  override render(): ReactNode {
    const { error } = this.state;
    return (
      <ResetContext.Provider value={this.resetErrorBoundary}>
        {error ? this.renderFailure(error) : this.props.children}
      </ResetContext.Provider>
    );
  }

  private renderFailure(error: ApiError): ReactNode {
    const { fallback, fallbackRender, FallbackComponent, only } = this.props;
    const { thrown } = this.state;
    rethrowControlFlow(thrown);
    if (only && !isAmong(only, error)) throw thrown;

    const props = { error, resetErrorBoundary: this.resetErrorBoundary };
    if (fallbackRender) return fallbackRender(props);
    if (FallbackComponent) return <FallbackComponent {...props} />;
    return fallback === undefined ? <DefaultFallback {...props} /> : fallback;
  }

  private reset(details: Parameters<NonNullable<ErrorBoundaryProps['onReset']>>[0]): void {
    if (!this.state.error) return;
    this.props.onReset?.(details);
    this.setState({ error: undefined, thrown: undefined });
  }
}
