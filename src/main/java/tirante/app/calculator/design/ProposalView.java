package tirante.app.calculator.design;

import java.util.List;
import java.util.stream.Stream;
import tirante.app.editor.form.MemberForm;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.Badge;
import tirante.engine.report.UtilisationBar;
import tirante.engine.report.drawing.Drawings;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * A proposal or a remedy, in the reader's language.
 *
 * @param facts the joint, a line for each thing that a detailer needs
 * @param lacking what keeps a remedy incomplete
 * @param query the query string that opens it in the calculator
 */
public record ProposalView(
        String section,
        String mass,
        String governing,
        String utilisation,
        String verdict,
        List<Fact> facts,
        List<String> warnings,
        List<String> lacking,
        String drawing,
        String query) {
    /** A label and its value. */
    public record Fact(String label, String value) {}

    static ProposalView of(Calculation calculation, Printing printing) {
        Language language = printing.language();
        Sheet sheet = calculation.sheet();
        return new ProposalView(
                calculation.profile().name(language),
                Decimals.fixed(calculation.profile().mass(), 2, language),
                sheet.governing().id().label().in(language),
                UtilisationBar.of(sheet.utilisation(), printing).toString(),
                Badge.of(sheet, language).toString(),
                Stream.concat(strutFact(sheet, language), JointFacts.of(calculation).stream())
                        .map(fact -> new Fact(
                                Message.of(fact.key()).in(language),
                                Message.of(
                                                fact.key() + ".value",
                                                fact.arguments().toArray())
                                        .in(language)))
                        .toList(),
                sheet.warnings().stream()
                        .map(warning -> new Printing(language, Units.MM).text(warning.message()))
                        .toList(),
                lacking(sheet, language),
                Drawings.of(calculation, language)
                        .dataOnly()
                        .figure(Item.Figure.JOINT)
                        .toString(),
                MemberForm.of(calculation.member(), language)
                        .with("units", printing.units().key())
                        .query());
    }

    /** Returns what to give for the checks that were not made, and the reason for those that no input would allow. */
    static List<String> lacking(Sheet sheet, Language language) {
        List<Check> unmade = sheet.checks(Status.NOT_CHECKED);
        List<Message> fields = unmade.stream()
                .flatMap(check -> check.missing().stream())
                .distinct()
                .map(field -> Message.of("missing." + field))
                .toList();
        Stream<Message> others = unmade.stream()
                // The minimum force only waits for the other checks of the joint.
                .filter(check -> check.missing().isEmpty() && check.id() != CheckId.MINIMUM_FORCE)
                .map(check -> Message.of("design.obstacle.check", check.id().label(), check.finding()));
        return Stream.concat(
                        fields.isEmpty() ? Stream.empty() : Stream.of(Message.of("reason.missing", fields)), others)
                .map(new Printing(language, Units.MM)::text)
                .toList();
    }

    /** A gusset at its greatest free length mostly governs, and would hide how much of the member itself is used. */
    private static Stream<Message> strutFact(Sheet sheet, Language language) {
        return sheet
                .check(CheckId.COMPRESSION)
                .filter(check -> sheet.governing().id() != CheckId.COMPRESSION)
                .map(Check::utilisation)
                .map(used -> Message.of("design.fact.compression", Decimals.fixed(used, 3, language)))
                .stream();
    }
}
