package dragpass.paint;

import dragpass.figure.TrackMap;
import dragpass.figure.TrackMap.Projection;
import dragpass.figure.TrackMap.Rim;
import dragpass.numeric.Range;
import org.apache.commons.math3.util.FastMath;

/**
 * Lays the sphere flat, so that the whole map spans -1 to 1 with y upwards. The polar maps are azimuthal equidistant and
 * seen from above their pole: east runs anticlockwise in the north and clockwise in the south.
 */
record MapProjection(Projection kind, Rim rim, Range latitudesDeg) {

    static MapProjection of(TrackMap map) {
        return new MapProjection(map.projection(), map.rim(), map.latitudesDeg());
    }

    boolean polar() {
        return kind != Projection.LATITUDE_LONGITUDE;
    }

    /** The sign of the latitude of a polar map's centre. */
    int pole() {
        return kind == Projection.SOUTH_POLAR ? -1 : 1;
    }

    /** The degrees of latitude from the centre of the map to its edge. */
    double radiusDeg() {
        return Math.max(
                1e-3,
                polar() ? 90 - (pole() > 0 ? latitudesDeg.from() : -latitudesDeg.to()) : latitudesDeg.length() / 2);
    }

    Spot project(double latitudeDeg, double angleDeg) {
        if (!polar()) {
            return new Spot(
                    (angleDeg - 360 * Math.floor(angleDeg / 360)) / 180 - 1,
                    (latitudeDeg - latitudesDeg.middle()) / radiusDeg());
        }
        double radius = (90 - pole() * latitudeDeg) / radiusDeg();
        // Noon is at the top. Longitude 0 is at the bottom in the north and at the top in the south, as on Mars charts.
        double fromTop = Math.toRadians(pole() < 0 && rim == Rim.EAST_LONGITUDE ? angleDeg : angleDeg - 180);
        return new Spot(-pole() * radius * FastMath.sin(fromTop), radius * FastMath.cos(fromTop));
    }

    boolean shows(Spot point) {
        return polar() ? point.x() * point.x() + point.y() * point.y() <= 1 + 1e-9 : Math.abs(point.y()) <= 1 + 1e-9;
    }

    /** Receives a straight piece of a track, in projected coordinates. */
    interface Pieces {
        void add(Spot from, Spot to);
    }

    /** Gives the parts of the step between two projected points that lie on the map. */
    void join(Spot from, Spot to, Pieces pieces) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        if (Double.isNaN(dx + dy)) {
            return;
        }
        if (polar()) {
            withinRim(from, to, pieces);
            return;
        }
        double shortDx = Math.IEEEremainder(dx, 2);
        if (Math.abs(shortDx) > 0.5 && Math.abs(latitudesDeg.middle() + from.y() * radiusDeg()) > 80) {
            // Over a pole, a track leaves the map at one longitude and comes back at another.
            double poleY = (Math.copySign(90, latitudesDeg.middle() + from.y() * radiusDeg()) - latitudesDeg.middle())
                    / radiusDeg();
            pieces.add(from, new Spot(from.x(), poleY));
            pieces.add(new Spot(to.x(), poleY), to);
        } else if (Math.abs(dx) > 1) {
            double side = -Math.signum(dx);
            double y = from.y() + dy * (side - from.x()) / shortDx;
            pieces.add(from, new Spot(side, y));
            pieces.add(new Spot(-side, y), to);
        } else {
            pieces.add(from, to);
        }
    }

    private void withinRim(Spot from, Spot to, Pieces pieces) {
        if (shows(from) && shows(to)) {
            pieces.add(from, to);
            return;
        }
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double squared = dx * dx + dy * dy;
        double nearest = -(from.x() * dx + from.y() * dy) / squared;
        double halfChord = Math.sqrt(nearest * nearest - (from.x() * from.x() + from.y() * from.y() - 1) / squared);
        double enter = Math.max(0, nearest - halfChord);
        double leave = Math.min(1, nearest + halfChord);
        if (enter < leave) {
            pieces.add(
                    enter == 0 ? from : new Spot(from.x() + enter * dx, from.y() + enter * dy),
                    leave == 1 ? to : new Spot(from.x() + leave * dx, from.y() + leave * dy));
        }
    }

    String convention() {
        String angle = rim == Rim.EAST_LONGITUDE ? "East longitude" : "Local solar time";
        return angle + (polar() ? ", from above the " + (pole() > 0 ? "north" : "south") + " pole" : " and latitude");
    }
}
