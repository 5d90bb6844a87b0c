// What every page of the site does. The pages can be read without it.

import { addCopyButtons } from './copy';
import { fitFrames } from './frames';
import { followOutline, linkHeadings, showContents } from './navigation';
import { offerStudio } from './open-in-studio';
import { letKeysScroll } from './scrolling';
import { offerSearch } from './search';
import { switchTabs } from './tabs';

addCopyButtons();
fitFrames();
followOutline();
letKeysScroll();
linkHeadings();
offerSearch();
offerStudio();
showContents();
switchTabs();
