// The names of the Sunny Agents SDK's types, so that code written against it compiles. They describe
// what its service sends; `doctorProfile.check()` and its kin give content that has been checked.

export type { AuthType as SdkAuthType, FileAttachment } from '@sunroom/core';
export type {
  Concierge as VanillaChatConciergePanel,
  Suggestion as VanillaChatPromptSuggestion,
} from '@sunroom/view';
export type { DisplayMode as VanillaChatDisplayMode } from './elements/chat.js';

export interface SdkAuthConfig {
  auth0_client_id?: string;
  audience?: string;
  organization?: string;
  token_exchange_url?: string;
}

export interface InlineArtifact<Content = unknown> {
  item_type: string;
  item_content: Content;
  created_at?: string;
}

type Optional<Key extends string, Value> = Partial<Record<Key, Value>>;

export interface DoctorProfileArtifact
  extends
    Optional<
      'first_name' | 'last_name' | 'title' | 'specialty' | 'gender' | 'last_updated_at',
      string
    >,
    Optional<'rating' | 'review_count' | 'rank_score' | 'estimated_oop_cost', number> {
  npi: string;
  languages_spoken?: string[];
  locations?: unknown;
  mrf_rates?: Record<string, unknown>[];
  out_of_pocket_costs?: ({
    procedure_code: string;
    out_of_pocket: number;
    rate?: number;
  } & Optional<'procedure_code_type' | 'procedure_name', string>)[];
}

export interface LocationResult extends Record<
  'name' | 'address_line_1' | 'address_line_2' | 'city' | 'state' | 'zip',
  string | null
> {
  distance_miles: number | null;
}

export interface ProviderResult extends Record<'specialties' | 'degrees' | 'languages', string[]> {
  npi: string;
  name: string | null;
  locations: LocationResult[];
}

export interface ProviderSearchResultsArtifact extends Record<
  'query' | 'location' | 'plan_name',
  string
> {
  taxonomy_codes: string[];
  filter_gender: string | null;
  filter_languages: string[] | null;
  providers: ProviderResult[];
}

export interface ChatArtifact<Content = unknown> extends Omit<
  InlineArtifact<Content>,
  'created_at'
> {
  id: string;
  content?: Content;
}

/** The body of a `scheduling_progress` directive. */
export interface SchedulingProgressArtifact extends Optional<
  'current_step' | 'total_steps',
  number
> {
  flow?: string;
  completed_steps?: string[];
  step_label?: string;
  completed?: boolean;
}

export interface NestedProvider
  extends
    Record<'specialties' | 'degrees' | 'languages', string[]>,
    Optional<'point_id' | 'first_name' | 'last_name' | 'gender', string | null> {
  npi: string;
  is_pcp?: boolean | null;
}

/** A place, with the providers who work there. */
export interface LocationGroup extends Optional<
  | `location_${'uuid' | 'name'}`
  | `address${'' | '_line_1' | '_line_2'}`
  | 'city'
  | 'state'
  | 'zip'
  | 'primary_phone',
  string | null
> {
  distance_miles?: number | null;
  providers: NestedProvider[];
}

export interface LocationSearchResultsArtifact
  extends
    Optional<'query' | 'location', string>,
    Optional<'radius_miles' | 'total_locations', number> {
  locations: LocationGroup[];
}

export type ProviderNameSearchResultsArtifact = LocationSearchResultsArtifact;

export interface LocationDetailArtifact {
  location: LocationGroup;
  returned_count?: number;
  partial_results?: boolean;
}
