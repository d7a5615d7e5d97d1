package dragpass.paint;

import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.BitSet;

/** Draws the layers of a plot, and their samples in a legend. */
record LayerPainter(Surface surface, Palette palette) {
    private static final double BAND_OPACITY = 0.2;
    private static final double SPAN_OPACITY = 0.11;
    private static final double BAR_OPACITY = 0.45;
    private static final double FAR = 1e6;

    /** Beyond this many points, circles shrink and their error bars fade. */
    private static final int CROWD = 150;

    void paint(Layer layer, Box area, Ruler x, Ruler y) {
        if (layer instanceof Layer.Line line) {
            Tracer tracer = new Tracer(surface, area, palette.pen(line.ink(), line.stroke()));
            for (int i = 0; i < line.x().size(); i++) {
                tracer.to(x.position(line.x().get(i)), y.position(line.y().get(i)));
            }
            tracer.finish();
        } else if (layer instanceof Layer.Points points) {
            points(points, area, x, y);
        } else if (layer instanceof Layer.Band band) {
            band(band, x, y);
        } else if (layer instanceof Layer.Shaded shaded) {
            shading(shaded, palette, area, x, y).paint(surface, palette.background());
        } else if (layer instanceof Layer.Coloured coloured) {
            coloured(coloured, area, x, y);
        } else if (layer instanceof Layer.Bars bars) {
            bars(bars, area, x, y);
        } else if (layer instanceof Layer.Span span) {
            stripe(Stripe.of(span, area, x, y));
        } else if (layer instanceof Layer.Rule rule) {
            rule(rule, area, x, y);
        }
    }

    void swatch(Layer layer, Box box) {
        Colour colour = palette.colour(layer.ink());
        Polyline dash = Polyline.of(box.left(), box.middleY(), box.right(), box.middleY());
        if (layer instanceof Layer.Line line) {
            surface.stroke(dash, palette.pen(line.ink(), line.stroke()));
        } else if (layer instanceof Layer.Rule rule) {
            surface.stroke(dash, palette.pen(rule.ink(), rule.stroke()));
        } else if (layer instanceof Layer.Points points) {
            symbol(
                    points.symbol(),
                    points.ink(),
                    box.middleX(),
                    box.middleY(),
                    points.symbol() == Layer.Symbol.RING ? 4 : Math.max(1.8, radius(points.symbol(), 1)));
        } else {
            surface.fill(box, colour.faded(layer instanceof Layer.Bars ? BAR_OPACITY : 1.3 * BAND_OPACITY));
        }
    }

    private void points(Layer.Points points, Box area, Ruler x, Ruler y) {
        Box around = area.grown(6);
        int[] shown = points.x()
                .indices(i -> around.contains(x.position(points.x().get(i)), area.top())
                        && !Double.isNaN(y.position(points.y().get(i))));
        Samples sigma = points.sigmaY();
        if (sigma != null) {
            Colour colour = palette.colour(points.ink())
                    .faded(shown.length > 10 * CROWD ? 0.15 : shown.length > CROWD ? 0.35 : 0.7);
            Range height = new Range(area.top() - 2, area.bottom() + 2);
            for (int i : shown) {
                double at = x.position(points.x().get(i));
                double low = y.reach(points.y().get(i) - sigma.get(i));
                double high = y.reach(points.y().get(i) + sigma.get(i));
                if (!Double.isNaN(low + high)) {
                    surface.fill(Box.between(at - 0.5, height.clamp(low), at + 0.5, height.clamp(high)), colour);
                }
            }
        }
        double radius = radius(points.symbol(), shown.length);
        Box view = area.grown(radius);
        double cell = surface.pixel();
        BitSet taken = new BitSet();

        for (int i : shown) {
            double atX = x.position(points.x().get(i));
            double atY = y.position(points.y().get(i));
            if (!view.contains(atX, atY)) {
                continue;
            }
            if (cell > 0) {
                int row = (int) ((atY - view.top()) / cell);
                int pixel = row * (int) (view.width() / cell + 1) + (int) ((atX - view.left()) / cell);
                if (taken.get(pixel)) {
                    continue;
                }
                taken.set(pixel);
            }
            symbol(points.symbol(), points.ink(), atX, atY, radius);
        }
    }

    static ShadingPainter shading(Layer.Shaded layer, Palette palette, Box area, Ruler x, Ruler y) {
        return new ShadingPainter(
                layer.shading(),
                ColourScale.of(layer.colours(), layer.diverging(), palette),
                (atX, atY) -> new Spot(x.position(atX), y.position(atY)),
                area);
    }

    private void coloured(Layer.Coloured layer, Box area, Ruler x, Ruler y) {
        ColourScale scale = ColourScale.of(layer.colours(), false, palette);
        Layer.Points points = layer.points();
        double radius = Math.max(1.6, radius(points.symbol(), points.x().size()));
        for (int i = 0; i < points.x().size(); i++) {
            double atX = x.position(points.x().get(i));
            double atY = y.position(points.y().get(i));
            int level = scale.level(layer.values().get(i));
            if (level >= 0 && area.grown(radius).contains(atX, atY)) {
                surface.disc(atX, atY, radius, scale.colours().get(level));
            }
        }
    }

    private static double radius(Layer.Symbol symbol, int count) {
        return switch (symbol) {
            case DOT -> count > CROWD ? 1.15 : 1.6;
            case CIRCLE -> count > 10 * CROWD ? 1.3 : count > CROWD ? 2 : 2.8;
            case CROSS -> 2.6;
            case AT_LEAST, AT_MOST -> 3;
            case RING -> 6;
        };
    }

    void symbol(Layer.Symbol symbol, Ink ink, double x, double y, double radius) {
        Colour colour = palette.colour(ink);
        if (symbol == Layer.Symbol.CROSS) {
            Pen pen = new Pen(colour, 1.1);
            surface.stroke(Polyline.of(x - radius, y - radius, x + radius, y + radius), pen);
            surface.stroke(Polyline.of(x - radius, y + radius, x + radius, y - radius), pen);
        } else if (symbol == Layer.Symbol.AT_LEAST || symbol == Layer.Symbol.AT_MOST) {
            double alongX = symbol == Layer.Symbol.AT_MOST ? -radius : 0;
            double alongY = symbol == Layer.Symbol.AT_LEAST ? -radius : 0;
            Pen pen = new Pen(colour, 1.1);
            surface.stroke(Polyline.of(x - alongY, y - alongX, x + alongY, y + alongX), pen);
            surface.stroke(Polyline.of(x, y, x + 3 * alongX, y + 3 * alongY), pen);
            surface.stroke(
                    Polyline.of(
                            x + 2 * alongX - alongY,
                            y + 2 * alongY - alongX,
                            x + 3 * alongX,
                            y + 3 * alongY,
                            x + 2 * alongX + alongY,
                            y + 2 * alongY + alongX),
                    pen);
        } else if (symbol == Layer.Symbol.RING || palette.hollow(ink)) {
            Polyline ring = new Polyline();
            for (int i = 0; i <= 24; i++) {
                ring.add(x + radius * Math.cos(i * Math.PI / 12), y + radius * Math.sin(i * Math.PI / 12));
            }
            surface.stroke(ring, new Pen(colour, symbol == Layer.Symbol.RING ? 1.6 : 0.7));
        } else {
            surface.disc(x, y, radius, colour);
        }
    }

    private void band(Layer.Band band, Ruler x, Ruler y) {
        Samples at = band.x().map(value -> near(x.position(value)));
        Samples low = band.low().map(value -> near(y.reach(value)));
        Samples high = band.high().map(value -> near(y.reach(value)));
        Polyline outline = new Polyline();
        int first = 0;
        for (int i = 0; i <= at.size(); i++) {
            if (i < at.size() && !Double.isNaN(at.get(i) + low.get(i) + high.get(i))) {
                outline.add(at.get(i), high.get(i));
                continue;
            }
            for (int back = i - 1; back >= first; back--) {
                outline.add(at.get(back), low.get(back));
            }
            if (outline.size() > 2) {
                surface.fill(outline, palette.colour(band.ink()).faded(BAND_OPACITY));
            }
            outline.clear();
            first = i + 1;
        }
    }

    private static double near(double position) {
        return position > FAR ? FAR : position < -FAR ? -FAR : position;
    }

    private void bars(Layer.Bars bars, Box area, Ruler x, Ruler y) {
        Range width = new Range(area.left() - 2, area.right() + 2);
        Range height = new Range(area.top() - 2, area.bottom() + 2);
        for (int i = 0; i < bars.heights().size(); i++) {
            double left = width.clamp(x.reach(bars.edges().get(i)));
            double right = width.clamp(x.reach(bars.edges().get(i + 1)));
            double top = height.clamp(y.reach(bars.heights().get(i)));
            if (!Double.isNaN(left + right + top)) {
                double gap = right - left > 4 ? 1 : 0;
                surface.fill(
                        Box.between(
                                surface.snap(left) + gap,
                                surface.snap(top),
                                surface.snap(right),
                                surface.snap(height.clamp(y.reach(0)))),
                        palette.colour(bars.ink()).faded(BAR_OPACITY));
            }
        }
    }

    private void stripe(Stripe stripe) {
        Colour colour = palette.colour(stripe.span().ink());
        Box box = stripe.box();
        surface.fill(
                new Box(
                        surface.snap(box.left()),
                        surface.snap(box.top()),
                        surface.snap(box.right()),
                        surface.snap(box.bottom())),
                colour.faded(palette == Palette.DARK ? 1.4 * SPAN_OPACITY : SPAN_OPACITY));
        // An edge shows what can be dragged, and keeps a very narrow span from vanishing.
        if (stripe.span().handle() != null || Math.abs(stripe.to() - stripe.from()) < 2) {
            stripe.edgesInView()
                    .forEach(edge ->
                            surface.hairline(edge.left(), edge.top(), edge.right(), edge.bottom(), colour.faded(0.7)));
        }
    }

    void grips(Stripe stripe) {
        double alongX = stripe.alongX() ? 0 : 1;
        double alongY = 1 - alongX;
        for (Box edge : stripe.edgesInView()) {
            double length = edge.width() + edge.height();
            double half = Math.min(7, length / 4);
            // Near the axis rather than in the middle, where the data usually run.
            double offset = Math.max(0, length / 2 - 18);
            double x = surface.snap(edge.middleX() - offset * alongX - 0.5) + 0.5;
            double y = surface.snap(edge.middleY() + offset * alongY - 0.5) + 0.5;
            Polyline grip = Polyline.of(x - half * alongX, y - half * alongY, x + half * alongX, y + half * alongY);
            surface.stroke(grip, new Pen(palette.colour(stripe.span().ink()), 7));
            surface.stroke(grip, new Pen(palette.background(), 3));
        }
    }

    private void rule(Layer.Rule rule, Box area, Ruler x, Ruler y) {
        boolean alongX = rule.along() == Layer.Along.X;
        double at = surface.snap((alongX ? x : y).position(rule.value()) - 0.5) + 0.5;
        if (!Double.isNaN((alongX ? x : y).position(rule.value()))
                && area.grown(1).contains(alongX ? at : area.left(), alongX ? area.top() : at)) {
            surface.stroke(
                    alongX
                            ? Polyline.of(at, area.top(), at, area.bottom())
                            : Polyline.of(area.left(), at, area.right(), at),
                    palette.pen(rule.ink(), rule.stroke()));
        }
    }
}
