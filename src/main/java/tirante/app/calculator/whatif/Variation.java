package tirante.app.calculator.whatif;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import tirante.app.editor.form.MemberForm;

/** One input of a member, given another value. */
record Variation(String input, String value) {
    /** Stands for both longitudinal fillets, which are usually changed together. */
    static final String FILLETS = "connection.longitudinal";

    static final String BOLTS = "connection.grid.perLine";
    static final String PITCH = "connection.grid.pitch";
    static final String LENGTH = "length";
    static final String UNBRACED_X = "unbraced.x";
    static final String UNBRACED_Y = "unbraced.y";
    static final String UNBRACED_Z = "unbraced.z";

    MemberForm applyTo(MemberForm form) {
        return input.equals(FILLETS)
                ? form.with(FILLETS + ".0", value).with(FILLETS + ".1", value)
                : form.with(input, value);
    }

    /** The parameter of the new value has the input's name, so that one input's value is never taken for another's. */
    static String parameterOf(String input) {
        return "to." + input;
    }

    String query() {
        return "change=" + input + "&" + parameterOf(input) + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}
