package org.flockwright.importer.internal.tiled;

import java.awt.geom.AffineTransform;
import java.util.List;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelSink;
import org.flockwright.importer.internal.Node;

/** Makes the objects of a layer solid. A tile object is its collision shapes, or else its box. */
record ObjectLayer(MapLayer layer) implements Level.Contents {
    @Override
    public void readInto(LevelSink sink) throws BadInputException {
        for (Node instance : layer.node().children("object")) {
            MapObject object = new MapObject(
                    layer.templates().completed(instance), layer.lattice().objectsToPixels());
            List<Figure> figures = object.tileId() == 0
                    ? object.figure().stream().toList()
                    : figuresOf(
                            object,
                            layer.templates()
                                    .numberingOf(instance, layer.tilesets())
                                    .tile(object.tileId()));
            figures.forEach(figure -> figure.transformed(layer.toLevel())
                    .addTo(sink, object.node().text("name", "")));
            if (figures.isEmpty()) {
                sink.note("the text object on line " + instance.xml().line() + " is not solid, and was left out");
            }
        }
    }

    private List<Figure> figuresOf(MapObject object, Tile tile) throws BadInputException {
        AffineTransform placement = object.placement(tile, layer.isIsometric());
        List<Figure> shapes = tile.shapes(layer.templates()).stream()
                .map(shape -> shape.transformed(placement))
                .toList();
        return shapes.isEmpty() ? List.of(object.box(tile, layer.isIsometric())) : shapes;
    }
}
