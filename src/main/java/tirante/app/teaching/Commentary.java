package tirante.app.teaching;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a shipped example says about its source. The texts are Markdown.
 *
 * @param remark what to notice in the result, and what the source leaves out
 */
public record Commentary(
        List<Assumed> assumed,
        List<Printed> printed,
        String remark,
        @Nullable WhatIf whatIf) {
    public static final Commentary NONE = new Commentary(List.of(), List.of(), "", null);

    /**
     * A datum that the source does not give.
     *
     * @param line the id of the sheet's line that is marked as assumed, or empty to mark none
     */
    public record Assumed(String line, String text) {}

    /**
     * A number that the source prints for a line of the sheet.
     *
     * @param value the printed number, in mm, mm² or kN
     * @param reason why our number differs, or empty when ours rounds to the printed one
     */
    public record Printed(String line, double value, String reason) {}

    /** A closing question, answered by giving one field of the member form another value. */
    public record WhatIf(String question, String field, String value) {}
}
