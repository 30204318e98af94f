export type SearchServerKind =
  'opensearch' | 'opensearch-3' | 'elasticsearch-7' | 'elasticsearch-8' | 'elasticsearch-9';

export interface SearchServerOptions {
  /** `opensearch` unless given, which is version 2, or 3 where the only Java is too new for that. */
  kind?: SearchServerKind;
  /** A free one unless given. */
  port?: number;
  /** Keeps the indexes between starts. Without it they are deleted when the server stops. */
  dataFolder?: string;
  /** Node settings, such as `{ 'http.max_content_length': '1mb' }`. */
  settings?: Readonly<Record<string, string | number | boolean>>;
  /** The text of further files in the server's config folder, by name. */
  configFiles?: Readonly<Record<string, string>>;
  /** Told when a slow step begins. */
  onProgress?(step: string): void;
  /** Gives up an install or a start, and stops a server that runs. */
  signal?: AbortSignal;
}

export const commonSettings = {
  'discovery.type': 'single-node',
  // A developer's disk is often over 95 % full, which would block every write.
  'cluster.routing.allocation.disk.threshold_enabled': false,
};

export const heapOptions = ['-Xms512m', '-Xmx512m'];
