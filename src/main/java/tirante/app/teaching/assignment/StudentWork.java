package tirante.app.teaching.assignment;

import org.springframework.http.HttpStatus;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExampleContent;
import tirante.app.web.RefusedException;

/** One exercise as one student has it: the problem that they were given, and their answers. */
public record StudentWork(AssignedExercise exercise, ExampleContent given, Submission submission) {
    /** Returns the student's problem, or refuses if this engine can no longer check it. */
    public Example problem() {
        return exercise.showing(given)
                .orElseThrow(() -> new RefusedException(HttpStatus.CONFLICT, "assignment.error.member-refused"));
    }
}
