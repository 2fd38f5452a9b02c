package game;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** Loads models, and disposes of them all at the end. */
final class Models {
    static final float PLAYER_HEIGHT = 1.8f;

    private static final int FLOATS_PER_CORNER = 6;

    private final ModelBuilder builder = new ModelBuilder();
    private final AssetManager assets = new AssetManager();
    private final List<Model> built = new ArrayList<>();

    /** A .mesh file holds little-endian floats: a position and a normal for each corner of each triangle. */
    ModelInstance exported(FileHandle file, Color color) {
        FloatBuffer floats =
                ByteBuffer.wrap(file.readBytes()).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        float[] vertices = new float[floats.remaining()];
        floats.get(vertices);
        int corners = vertices.length / FLOATS_PER_CORNER;
        builder.begin();
        if (corners > 0) {
            Mesh mesh = new Mesh(true, corners, 0, VertexAttribute.Position(), VertexAttribute.Normal());
            builder.part(file.name(), mesh.setVertices(vertices), GL20.GL_TRIANGLES, 0, corners, painted(color));
        }
        return keep(builder.end());
    }

    /** An .obj, .g3dj or .g3db file that faces +Z, in metres. */
    ModelInstance own(FileHandle file) {
        assets.load(file.path(), Model.class);
        return new ModelInstance(assets.<Model>finishLoadingAsset(file.path()));
    }

    ModelInstance capsule(Color color) {
        return keep(builder.createCapsule(0.35f, PLAYER_HEIGHT, 16, painted(color), Usage.Position | Usage.Normal));
    }

    private static Material painted(Color color) {
        return new Material(ColorAttribute.createDiffuse(color));
    }

    private ModelInstance keep(Model model) {
        built.add(model);
        return new ModelInstance(model);
    }

    void dispose() {
        built.forEach(Model::dispose);
        assets.dispose();
    }
}
