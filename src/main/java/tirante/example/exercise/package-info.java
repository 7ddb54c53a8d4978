/** A sheet as an exercise: its data, its questions, and the judging of answers. */
@NullMarked
package tirante.example.exercise;

import org.jspecify.annotations.NullMarked;
