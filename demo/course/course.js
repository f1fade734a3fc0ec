// The list in index.html is the course. The link `#NAME` shows the lesson in `NAME.html`.
import { colourBlocks } from '../site/colour.js';

const [contents, lesson, stage] = ['contents', 'lesson', 'stage'].map((id) => document.getElementById(id));
const links = [...contents.querySelectorAll('li a')];

const titleOf = (link) => link.querySelector('h2').textContent;
const keyOf = (link) => `course-done:${link.hash}`;

function markDone(link) {
  link.classList.add('done');
  link.querySelector('code').textContent = 'Done';
}

/** A browser that refuses storage loses only the ticks in the list. The lesson itself says so. */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {}
}

function onwardLink(next) {
  const [href, textContent] = next ? [next.hash, 'Next lesson'] : ['#contents', 'Finish'];
  return Object.assign(document.createElement('a'), { href, textContent, slot: 'done', className: 'button primary' });
}

async function showLesson(link) {
  const index = links.indexOf(link);
  lesson.querySelector('h1').textContent = `${index + 1}. ${titleOf(link)}`;
  const response = await fetch(`${link.hash.slice(1)}.html`).catch(() => undefined);
  const markup = response?.ok ? await response.text() : '<p role="alert">This lesson could not be fetched.</p>';
  if (location.hash !== link.hash) return;
  stage.innerHTML = markup;
  colourBlocks(stage);
  const element = stage.querySelector('sandbox-lesson');
  element?.append(onwardLink(links[index + 1]));
  element?.addEventListener('sandbox-lesson-done', () => {
    markDone(link);
    withStorage((storage) => storage.setItem(keyOf(link), 'yes'));
  });
}

function route() {
  const link = links.find(({ hash }) => hash === location.hash);
  [contents.hidden, lesson.hidden] = [Boolean(link), !link];
  document.title = `${link ? titleOf(link) : 'Learn the shell'} · sandbox-shell`;
  stage.replaceChildren();
  if (link) void showLesson(link);
}

withStorage((storage) => links.filter((link) => storage.getItem(keyOf(link))).forEach(markDone));
addEventListener('hashchange', () => {
  route();
  scrollTo(0, 0);
  (lesson.hidden ? contents : lesson).querySelector('h1').focus({ preventScroll: true });
});
route();
