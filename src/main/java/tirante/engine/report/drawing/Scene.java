package tirante.engine.report.drawing;

import tirante.engine.text.Language;

/** What the views of a member's end share: the language, and the directions in which the force acts. */
record Scene(Language language, boolean pulled, boolean pushed) {}
