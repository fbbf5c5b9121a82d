import type * as mappings from './mappings.js';

export type EndpointMappings = typeof mappings;

/**
 * Both protocols' mappings, for a server that calls an endpoint itself. They are not exported
 * directly, because a bundler would then have every page load them first.
 */
export function loadEndpointMappings(): Promise<EndpointMappings> {
  return import('./mappings.js');
}
