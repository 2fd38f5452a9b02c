package game;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.CameraInputController;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.Poses;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/** The camera, the light, and all that is drawn. */
final class Stage {
    private static final Color SKY = Color.valueOf("bcd6ee");

    private final PerspectiveCamera camera = new PerspectiveCamera(45, 1, 1);
    private final Environment light = new Environment();
    private final ModelBatch batch = new ModelBatch();
    private final Models models = new Models();
    private final Vector3 way = new Vector3();
    private final List<ModelInstance> level;
    private final List<ModelInstance> flying = new ArrayList<>();
    private final List<ModelInstance> walking = new ArrayList<>();
    private final ModelInstance player;

    Stage(Scene scene, Settings settings) {
        level = List.of(
                models.exported(settings.exported("ground.mesh"), Color.valueOf("dad8d0")),
                models.exported(settings.exported("obstacles.mesh"), Color.valueOf("8d96a3")));
        for (Flock flock : scene.flocks()) {
            String mesh = "flock-" + flying.size();
            Color color = Color.valueOf(flock.appearance().color());
            Optional<ModelInstance> own = settings.modelOf(flock.name()).map(models::own);
            flying.add(own.orElseGet(() -> models.exported(settings.exported(mesh + ".mesh"), color)));
            walking.add(own.orElseGet(() -> models.exported(settings.exported(mesh + "-walking.mesh"), color)));
        }
        player = models.capsule(Color.ORANGE);
        light.set(new ColorAttribute(ColorAttribute.AmbientLight, 0.5f, 0.5f, 0.55f, 1));
        light.add(new DirectionalLight().set(0.55f, 0.53f, 0.48f, 0.5f, -1, -0.35f));
        lookAt(scene.world().bounds());
    }

    private void lookAt(Bounds world) {
        float size = Math.max(world.width(), 1.4f * world.depth());
        CameraInputController orbit = new CameraInputController(camera);
        orbit.target.set(world.minX() + world.width() / 2, 0, world.minZ() + world.depth() / 2);
        orbit.translateUnits = size / 2;
        orbit.forwardKey = Keys.UNKNOWN;
        orbit.backwardKey = Keys.UNKNOWN;
        orbit.rotateLeftKey = Keys.UNKNOWN;
        orbit.rotateRightKey = Keys.UNKNOWN;
        Gdx.input.setInputProcessor(orbit);
        camera.position.set(orbit.target).add(0, 0.75f * size, 0.7f * size);
        camera.lookAt(orbit.target);
        camera.near = size / 200;
        camera.far = 10 * size;
    }

    /** The unit direction that is to the right and ahead as the camera sees it. */
    Vector3 alongTheGround(float right, float ahead) {
        Vector3 look = camera.direction;
        return way.set(ahead * look.x - right * look.z, 0, ahead * look.z + right * look.x)
                .nor();
    }

    void resize(int width, int height) {
        camera.viewportWidth = Math.max(1, width);
        camera.viewportHeight = Math.max(1, height);
        camera.update();
    }

    void draw(List<Poses> flocks, Optional<Vector3> playerAt) {
        ScreenUtils.clear(SKY, true);
        batch.begin(camera);
        batch.render(level, light);
        playerAt.ifPresent(place -> {
            player.transform.setToTranslation(place.x, place.y + Models.PLAYER_HEIGHT / 2, place.z);
            batch.render(player, light);
        });
        for (int flock = 0; flock < Math.min(flocks.size(), flying.size()); flock++) {
            for (int agent = 0; agent < flocks.get(flock).count(); agent++) {
                // The batch copies the transform, so one instance serves the whole flock.
                ModelInstance body = (flocks.get(flock).walks(agent) ? walking : flying).get(flock);
                flocks.get(flock).transform(agent, body.transform.val);
                batch.render(body, light);
            }
        }
        batch.end();
    }

    void dispose() {
        batch.dispose();
        models.dispose();
    }
}
