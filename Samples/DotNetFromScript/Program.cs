using Ferite.Hosting;

FeriteHost.CreateEngine().ExecuteFile(Path.Combine(AppContext.BaseDirectory, "tour.fe"));
