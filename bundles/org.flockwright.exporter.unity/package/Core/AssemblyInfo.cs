using System.Runtime.CompilerServices;

// Games use the components in Runtime, whose API is kept stable. Nothing in here is public.
[assembly: InternalsVisibleTo("Flockwright")]
[assembly: InternalsVisibleTo("Flockwright.Editor")]
[assembly: InternalsVisibleTo("Flockwright.Tests")]
