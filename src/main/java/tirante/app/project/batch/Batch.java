package tirante.app.project.batch;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.Transition;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Decimals;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** A change to many members, and who proposed or applied it. */
public record Batch(UUID id, UUID project, Kind kind, State state, String author, Instant madeAt, Effect effect) {
    /** What the batch is for. */
    public enum Kind implements Keyed {
        IMPORT,
        RESIZE,
        EDIT,
        STEEL,
        RULES,
        LOAD_CASE,
        DELETE
    }

    /** Whether the batch is only proposed, has been applied, or has been undone. */
    public enum State implements Keyed {
        PROPOSED,
        APPLIED,
        UNDONE
    }

    /**
     * What a batch does to the member list.
     *
     * @param failing how many of the changed members do not pass afterwards
     * @param massBefore the earlier mass of the changed members, in kg
     */
    public record Effect(
            int created,
            int updated,
            int deleted,
            int verdictChanges,
            int failing,
            double massBefore,
            double massAfter) {
        static Effect of(List<Transition> transitions) {
            int created = (int) transitions.stream().filter(Transition::adds).count();
            int deleted = (int) transitions.stream().filter(Transition::removes).count();
            List<CheckedMember> after = transitions.stream()
                    .flatMap(step -> Stream.ofNullable(step.after()))
                    .toList();
            return new Effect(
                    created,
                    transitions.size() - created - deleted,
                    deleted,
                    (int) transitions.stream()
                            .filter(Transition::changesVerdict)
                            .count(),
                    (int) after.stream()
                            .filter(member -> member.summary().verdict() != Verdict.PASS)
                            .count(),
                    transitions.stream()
                            .flatMap(step -> Stream.ofNullable(step.before()))
                            .mapToDouble(member -> member.summary().massOf(member.quantity()))
                            .sum(),
                    after.stream()
                            .mapToDouble(member -> member.summary().massOf(member.quantity()))
                            .sum());
        }

        /** Whether the mass changed by at least 0.05 kg. */
        public boolean changesMass() {
            return Math.abs(massAfter - massBefore) >= 0.05;
        }

        public Message massChange(Language language) {
            double change = Math.abs(massAfter - massBefore);
            String key = massBefore == 0 || massAfter == 0 ? "" : massAfter < massBefore ? ".saved" : ".added";
            return Message.of(
                    "project.batch.mass" + key,
                    Decimals.fixed(massBefore, 1, language),
                    Decimals.fixed(massAfter, 1, language),
                    Decimals.fixed(change, 1, language),
                    Decimals.fixed(massBefore == 0 ? 0 : 100 * change / massBefore, 1, language));
        }

        public int size() {
            return created + updated + deleted;
        }
    }

    public String address() {
        return "/projects/" + project + "/batches/" + id;
    }
}
