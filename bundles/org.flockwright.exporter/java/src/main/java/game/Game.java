package game;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.math.Vector3;
import java.util.Comparator;
import java.util.Optional;
import org.flockwright.runtime.Playback;
import org.flockwright.runtime.Recording;
import org.flockwright.runtime.Replay;
import org.flockwright.runtime.SceneJson;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Scene;

/** Plays the scene, and lets the keys walk its Player marker, or else its first one. */
final class Game extends ApplicationAdapter {
    private static final float WALKING_SPEED = 6;

    private final Vector3 place = new Vector3();
    private Playback playback;
    private Optional<Replay> replay;
    private Optional<Marker> player;
    private Stage stage;

    @Override
    public void create() {
        Settings settings = new Settings();
        Scene scene = SceneJson.parse(settings.exported("scene.json").readString("UTF-8"));
        playback = new Playback(new Simulation(scene));
        replay = settings.playsRecording()
                ? Optional.of(new Replay(
                        Recording.parse(settings.exported("scene.flockbake").readBytes())))
                : Optional.empty();
        player = scene.markers().stream()
                .min(Comparator.comparing(marker -> !marker.name().equals("Player")));
        player.ifPresent(marker -> place.set(marker.x(), marker.y(), marker.z()));
        playback.simulation().machines().onChange(change -> {
            if (change.agent().isEmpty()) {
                Gdx.app.log(change.flock().name(), change.to().name());
            }
        });
        stage = new Stage(scene, settings);
    }

    @Override
    public void render() {
        float seconds = Gdx.graphics.getDeltaTime();
        player.ifPresent(marker -> walk(marker, seconds));
        replay.ifPresentOrElse(baked -> baked.advance(seconds), () -> playback.advance(seconds));
        stage.draw(replay.map(Replay::flocks).orElse(playback.flocks()), player.map(marker -> place));
    }

    private void walk(Marker marker, float seconds) {
        float right = held(Keys.RIGHT, Keys.D) - held(Keys.LEFT, Keys.A);
        float ahead = held(Keys.UP, Keys.W) - held(Keys.DOWN, Keys.S);
        place.mulAdd(stage.alongTheGround(right, ahead), WALKING_SPEED * seconds);
        playback.simulation().moveMarker(marker.id(), place.x, place.y, place.z);
    }

    private static int held(int key, int otherKey) {
        return Gdx.input.isKeyPressed(key) || Gdx.input.isKeyPressed(otherKey) ? 1 : 0;
    }

    @Override
    public void resize(int width, int height) {
        stage.resize(width, height);
    }

    @Override
    public void dispose() {
        stage.dispose();
        playback.simulation().close();
    }
}
