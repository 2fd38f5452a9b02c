using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Flockwright.Editor")]
[assembly: InternalsVisibleTo("Flockwright.Tests")]
