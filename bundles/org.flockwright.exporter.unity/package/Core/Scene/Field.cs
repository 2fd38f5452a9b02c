using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>A grid of flow velocities, in m/s, at the centres of cubic cells.</summary>
    internal sealed class Field : Element
    {
        public float MinX;
        public float MinZ;
        public float CellSize;
        public int Columns;
        public int Rows;
        public int Layers;

        /// <summary>
        /// The x, y and z of each cell: columns first, then rows along Z, then layers up from the ground.
        /// </summary>
        public float[] Vectors;

        /// <summary>The flow at a point, blended from the cells round it.</summary>
        public Vec3 Sample(Vec3 at)
        {
            float column = Between((at.X - MinX) / CellSize, Columns);
            float row = Between((at.Z - MinZ) / CellSize, Rows);
            float layer = Between(at.Y / CellSize, Layers);
            Vec3 flow = Vec3.Zero;
            for (int corner = 0; corner < (Layers == 1 ? 4 : 8); corner++)
            {
                int alongX = corner & 1;
                int alongZ = (corner >> 1) & 1;
                int up = corner >> 2;
                float weight = Share(column, alongX) * Share(row, alongZ) * Share(layer, up);
                if (weight > 0)
                {
                    int cell = 3 * ((((int)layer + up) * Rows + (int)row + alongZ) * Columns + (int)column + alongX);
                    flow.Add(new Vec3(Vectors[cell], Vectors[cell + 1], Vectors[cell + 2]), weight);
                }
            }
            return flow;
        }

        private static float Between(float inCells, int cells) => Clamp(inCells - 0.5f, 0, cells - 1);

        private static float Share(float position, int next)
        {
            float fraction = position - (int)position;
            return next == 1 ? fraction : 1 - fraction;
        }
    }
}
