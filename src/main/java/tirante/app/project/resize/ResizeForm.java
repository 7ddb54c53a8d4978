package tirante.app.project.resize;

import jakarta.validation.constraints.Pattern;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.DesignLimits;

/** The choices of the resize form, apart from the limits that it shares with the design page. A ticked box is not null. */
public record ResizeForm(
        @Nullable String byGroup,

        @Pattern(regexp = "|[1-9]|[1-4]\\d|50", message = "design.resize.most-sections.error")
        String mostSections,

        @Nullable String stockOnly,
        @Nullable String keepBoltSize) {

    private static final String TICKED = "on";

    /** The form hides the number of sections while each group is to have one, so that number is then passed over. */
    public ResizeForm(
            @Nullable String byGroup,
            @Nullable String mostSections,
            @Nullable String stockOnly,
            @Nullable String keepBoltSize) {
        this.byGroup = byGroup;
        this.mostSections = mostSections == null || byGroup != null ? "" : mostSections.strip();
        this.stockOnly = stockOnly;
        this.keepBoltSize = keepBoltSize;
    }

    static ResizeForm blank(boolean byGroup) {
        return new ResizeForm(byGroup ? TICKED : null, "", null, TICKED);
    }

    Resizing.Options options(DesignLimits limits) {
        return new Resizing.Options(
                limits,
                keepBoltSize != null,
                byGroup != null,
                mostSections.isEmpty() ? null : Integer.valueOf(mostSections));
    }
}
