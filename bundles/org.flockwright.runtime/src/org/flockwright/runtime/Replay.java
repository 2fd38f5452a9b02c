package org.flockwright.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Plays a {@link Recording} by a game's clock. A loop goes on for ever; any other stops at its end. */
public final class Replay {
    private final Recording recording;
    private final List<Poses> flocks;
    /** For each flock, the track that each agent is on in this lap. */
    private final int[][] tracks;

    private double time;
    private int loadedKey = -1;

    public Replay(Recording recording) {
        this.recording = recording;
        flocks = recording.header.flocks().stream().map(Poses::new).toList();
        tracks = flocks.stream()
                .map(poses -> IntStream.range(0, poses.count()).toArray())
                .toArray(int[][]::new);
        seek(0);
    }

    /** Call it once a frame, with the seconds since the last. */
    public void advance(double seconds) {
        requireTime(seconds);
        if (recording.loops() && recording.seconds() > 0 && time + seconds >= recording.seconds()) {
            for (int flock = 0; flock < tracks.length; flock++) {
                int[] own = tracks[flock];
                int[] successors = recording.header.successors().get(flock);
                Arrays.setAll(own, agent -> successors[own[agent]]);
            }
            loadedKey = -1;
        }
        seek(time + seconds);
    }

    /** Jumps to a time from the start, in seconds. */
    public void seek(double seconds) {
        requireTime(seconds);
        int spans = recording.header.keys() - 1;
        time = recording.loops() && spans > 0 ? seconds % recording.seconds() : Math.min(seconds, recording.seconds());
        double inKeys = spans == 0 ? 0 : time / recording.seconds() * spans;
        int key = Math.max(0, Math.min(spans - 1, (int) inKeys));
        for (int flock = 0, firstTrack = 0; flock < tracks.length; firstTrack += tracks[flock++].length) {
            if (key != loadedKey) {
                load(flock, firstTrack, key, Math.min(spans, key + 1));
            }
            flocks.get(flock).share = (float) (inKeys - key);
        }
        loadedKey = key;
    }

    /** The seconds since the start, or since that of this lap. */
    public double time() {
        return time;
    }

    public boolean isOver() {
        return !recording.loops() && time >= recording.seconds();
    }

    /** In the scene's order. */
    public List<Poses> flocks() {
        return flocks;
    }

    /** By id or by name. */
    public Poses flock(String flock) {
        return Poses.find(flock, flocks);
    }

    private void load(int flock, int firstTrack, int key, int next) {
        Poses poses = flocks.get(flock);
        int lastState = Math.max(0, poses.cast.states().size() - 1);
        for (int agent = 0; agent < poses.count(); agent++) {
            int track = firstTrack + tracks[flock][agent];
            recording.pose(key, track, poses.earlier, Poses.STRIDE * agent);
            recording.pose(next, track, poses.later, Poses.STRIDE * agent);
            poses.states[agent] = (byte) Math.min(lastState, recording.state(key, track));
            poses.jumped[agent] = recording.jumps(next, track);
        }
    }

    private static void requireTime(double seconds) {
        if (!(seconds >= 0 && Double.isFinite(seconds))) {
            throw new IllegalArgumentException("seconds must be 0 or more, but is " + seconds);
        }
    }
}
