package tirante.engine.section;

/** Adds up the area and its moments about the origin, piece by piece. */
final class AreaSum {
    private double area;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;

    /** Adds a rectangle, placed by its corner of least x and y. */
    AreaSum rectangle(double x, double y, double width, double height) {
        double piece = width * height;
        double centreX = x + width / 2;
        double centreY = y + height / 2;
        area += piece;
        sumX += piece * centreX;
        sumY += piece * centreY;
        sumXx += piece * (centreX * centreX + width * width / 12);
        sumYy += piece * (centreY * centreY + height * height / 12);
        sumXy += piece * centreX * centreY;
        return this;
    }

    /** Adds a rectangle with round corners about the origin: solid for {@code sign} 1, and a void for −1. */
    AreaSum centredRoundedRectangle(double width, double height, double radius, int sign) {
        area += sign * (width * height - (4 - Math.PI) * radius * radius);
        sumXx += sign * roundedInertia(height, width, radius);
        sumYy += sign * roundedInertia(width, height, radius);
        return this;
    }

    double centroidX() {
        return sumX / area;
    }

    double centroidY() {
        return sumY / area;
    }

    SectionProperties properties(double centroid) {
        double aboutX = sumYy - sumY * centroidY();
        double aboutY = sumXx - sumX * centroidX();
        double product = sumXy - sumX * centroidY();
        double greatest = (aboutX + aboutY) / 2 + Math.hypot((aboutX - aboutY) / 2, product);
        // From the determinant, since subtracting the two halves loses every digit on a thin plate.
        double least = (aboutX * aboutY - product * product) / greatest;
        return new SectionProperties(
                area, centroid, Math.sqrt(aboutX / area), Math.sqrt(aboutY / area), Math.sqrt(least / area));
    }

    /** Sums the inertia of a core, two straight bands and four quarter circles about the axis across the depth. */
    private static double roundedInertia(double breadth, double depth, double radius) {
        double arm = depth / 2 - radius;
        double core = breadth * Math.pow(2 * arm, 3) / 12;
        double bands = (breadth - 2 * radius) * (Math.pow(depth, 3) - Math.pow(2 * arm, 3)) / 12;
        double corners = Math.PI * Math.pow(radius, 4) / 4
                + 8 * arm * Math.pow(radius, 3) / 3
                + Math.PI * radius * radius * arm * arm;
        return core + bands + corners;
    }
}
