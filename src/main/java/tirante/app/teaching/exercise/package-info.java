/** A sheet as an exercise: its data, its questions, and the judging of answers. It uses only the engine. */
@NullMarked
package tirante.app.teaching.exercise;

import org.jspecify.annotations.NullMarked;
