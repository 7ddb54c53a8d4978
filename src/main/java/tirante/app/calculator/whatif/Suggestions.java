package tirante.app.calculator.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.app.editor.form.MemberForm;
import tirante.engine.catalog.Steels;
import tirante.engine.member.Span;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Buckling;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;

/** The changes that a member invites, the likeliest first. */
final class Suggestions {
    private static final double LONGER = 1.25;
    private static final double SHORTER = 0.8;
    private static final double WORTHWHILE_GAIN = 1.005;
    private static final double ROUND_TO = 5;
    private static final String STRONGER_STEEL = "A572-50";

    /** A change, in words. */
    record Suggestion(Message label, Variation variation) {}

    private final List<Suggestion> suggestions = new ArrayList<>();
    private final Language language;

    private Suggestions(Language language) {
        this.language = language;
    }

    /** Returns the suggestions that leave a member that can exist. */
    static List<Suggestion> of(MemberForm form, Calculation calculation, Language language) {
        Suggestions suggestions = new Suggestions(language);
        Connection connection = calculation.member().connection();
        if (connection instanceof Bolted bolted) {
            suggestions.addBolted(bolted, calculation.sheet().isCheckedIn(Sign.TENSION));
        } else if (connection instanceof Welded welded && !welded.longitudinal().isEmpty()) {
            double length = longer(Collections.max(welded.longitudinal()));
            suggestions.add(Variation.FILLETS, length, "fillets", length);
        }
        boolean buckles = calculation.sheet().governing().id() == CheckId.COMPRESSION;
        suggestions.suggestions.addAll(
                buckles ? 0 : suggestions.suggestions.size(), ofStrut(form, calculation, language));
        Steels.Grade stronger = Steels.find(STRONGER_STEEL).orElseThrow();
        if (calculation.steel().fy() < stronger.fy()) {
            suggestions.add("steel", stronger.name(), "steel", stronger.label());
        }
        return suggestions.suggestions.stream()
                .filter(suggestion ->
                        suggestion.variation().applyTo(form).check().calculation() != null)
                .toList();
    }

    /** Tries each way to stiffen a strut, and keeps those that raise its resistance, which depends on how it buckles. */
    private static List<Suggestion> ofStrut(MemberForm form, Calculation calculation, Language language) {
        Buckling buckling = calculation.buckling();
        if (buckling == null) {
            return List.of();
        }
        Span span = calculation.member().span();
        Suggestions tried = new Suggestions(language);
        tried.add(Variation.UNBRACED_Y, buckling.lengthY() / 2, "brace", "y", buckling.lengthY() / 2);
        tried.add(Variation.UNBRACED_X, buckling.lengthX() / 2, "brace", "x", buckling.lengthX() / 2);
        if (buckling.lengthZ() != null) {
            tried.add(Variation.UNBRACED_Z, buckling.lengthZ() / 2, "brace", "z", buckling.lengthZ() / 2);
        }
        if (span.length() != null) {
            double shorter = Math.rint(SHORTER * span.length());
            tried.add(Variation.LENGTH, shorter, "length", shorter);
        }
        if (span.spacers() != null) {
            tried.add("spacers", span.spacers() + 1, "spacer-more");
        }
        tried.add("connectors", Span.Connectors.WELDED.key(), "welded-spacers");
        double present = compressionOf(calculation);
        return tried.suggestions.stream()
                .filter(suggestion -> compressionOf(
                                suggestion.variation().applyTo(form).check().calculation())
                        > WORTHWHILE_GAIN * present)
                .toList();
    }

    private static double compressionOf(@Nullable Calculation calculation) {
        return Optional.ofNullable(calculation)
                .flatMap(checked -> checked.sheet().strength(CheckId.COMPRESSION))
                .map(Check.Strength::capacity)
                .orElse(0.0);
    }

    private void addBolted(Bolted bolted, boolean inTension) {
        if (bolted.pattern() instanceof HolePattern.Grid grid) {
            add(Variation.BOLTS, grid.perLine() + 1, "bolt-more");
            add(Variation.BOLTS, grid.perLine() - 1, "bolt-less");
            if (grid.pitch() != null) {
                add(Variation.PITCH, longer(grid.pitch()), "pitch", longer(grid.pitch()));
            }
        }
        BoltSize size = bolted.bolt().size();
        (size.inch() ? BoltSize.INCH_SERIES : BoltSize.METRIC_SERIES)
                .stream()
                        .filter(next -> next.diameter() > size.diameter())
                        .findFirst()
                        .ifPresent(next -> add("connection.bolt.size", next.name(), "bolt-size", next.label()));
        if (inTension && !bolted.hole().drilled()) {
            add("connection.hole.drilled", "true", "drilled");
        }
    }

    private void add(String input, double value, String key, Object... arguments) {
        add(input, TypedNumber.write(value, language), key, arguments);
    }

    private void add(String input, String value, String key, Object... arguments) {
        suggestions.add(new Suggestion(Message.of("whatif.idea." + key, arguments), new Variation(input, value)));
    }

    private static double longer(double length) {
        return Math.ceil(LONGER * length / ROUND_TO) * ROUND_TO;
    }
}
