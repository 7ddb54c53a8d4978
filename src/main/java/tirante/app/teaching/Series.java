package tirante.app.teaching;

import java.util.List;

/** One exercise with its variants. An instructor's example is a series of one. */
public record Series(String title, List<Variant> variants) {
    /**
     * One example of a series.
     *
     * @param label what sets it apart from the other variants, or empty when it is the only one
     */
    public record Variant(String id, String label) {
        public String address() {
            return Example.address(id);
        }
    }
}
