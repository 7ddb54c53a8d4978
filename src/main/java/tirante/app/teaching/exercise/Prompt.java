package tirante.app.teaching.exercise;

import tirante.engine.text.Message;

/** Something that an exercise asks: a value to work out, or a choice. */
public sealed interface Prompt permits Question, ChoiceQuestion {
    /** Returns the name of its form field. Examples and students' answers store it, so it must not change. */
    String key();

    Message label();
}
