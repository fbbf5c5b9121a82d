import { StaffActions, type ActionDeps } from './actions.js';
import { StaffInbox } from './inbox.js';
import { StaffNews } from './news.js';
import { StaffReading, type ReadingDeps } from './reading.js';

/** All that the partner's side can do with conversations, by whichever way it comes in. */
export interface Staff {
  read: StaffReading;
  act: StaffActions;
  news: StaffNews;
  inbox: StaffInbox;
}

export function createStaff(deps: ActionDeps & ReadingDeps): Staff {
  const news = new StaffNews(deps);
  return {
    read: new StaffReading(deps),
    act: new StaffActions(deps),
    news,
    inbox: new StaffInbox(deps, news),
  };
}
