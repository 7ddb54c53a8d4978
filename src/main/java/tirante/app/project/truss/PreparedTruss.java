package tirante.app.project.truss;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tirante.app.project.Marks;
import tirante.app.project.member.CheckedMember;
import tirante.engine.report.truss.TrussVerdict;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.analysis.MechanismException;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.TrussCheck;
import tirante.engine.truss.document.TrussDocument;

/**
 * A truss that is ready to be stored.
 *
 * @param bars has the member of each bar, by the {@link Marks#key} of the bar's own mark
 */
public record PreparedTruss(TrussContent content, TrussVerdict verdict, double mass, Map<String, CheckedMember> bars) {

    /** Checks a truss, or throws {@link InvalidInputException}. The errors of its document are under {@code truss}. */
    public static PreparedTruss of(TrussContent content) {
        return of(content, check(content));
    }

    /** Takes a truss that the caller has checked, in place of the content's document. */
    public static PreparedTruss of(TrussContent given, CheckedTruss checked) {
        TrussContent content = given.withTruss(checked.truss());
        if (content.bytes().length > TrussContent.MOST_BYTES) {
            throw InvalidInputException.of("truss", "truss.project.error.large");
        }
        Map<String, CheckedMember> bars = new LinkedHashMap<>();
        for (CheckedBar bar : checked.bars()) {
            String mark = content.markOf(bar.bar());
            String group = content.groupOf(bar.bar());
            for (String name : List.of(mark, group)) {
                if (name.length() > Marks.LONGEST) {
                    throw InvalidInputException.of("mark", "truss.project.error.long-name", name, Marks.LONGEST);
                }
            }
            CheckedMember member = CheckedMember.of(mark, content.quantity(), bar.calculation())
                    .inGroup(group);
            CheckedMember twin = bars.put(Marks.key(bar.bar().mark()), member);
            if (twin != null) {
                throw InvalidInputException.of("mark", "truss.project.error.twins", twin.mark(), mark);
            }
        }
        return new PreparedTruss(
                content, TrussVerdict.of(checked), checked.analysis().mass(), bars);
    }

    static CheckedTruss check(TrussContent content) {
        List<FieldError> errors;
        try {
            return TrussCheck.of(TrussDocument.read(content.document()));
        } catch (MechanismException mechanism) {
            errors = List.of(mechanism.mechanism().error());
        } catch (InvalidInputException invalid) {
            errors = invalid.errors();
        }
        throw new InvalidInputException(errors.stream()
                .map(error ->
                        new FieldError(error.field().isEmpty() ? "truss" : "truss." + error.field(), error.message()))
                .toList());
    }
}
