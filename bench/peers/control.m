% Times Octave's control package on the problems of a JSON file, and prints the median milliseconds of each.
1;

function run_problem(problem)
  A = problem.A;
  B = problem.B;
  switch problem.route
    case "feedback/lqr"
      [K, P, poles] = lqr(A, B, eye(rows(A)), eye(columns(B)));
    case "feedback/place"
      K = place(A, B, problem.poles(:, 1) + i * problem.poles(:, 2));
    case "analysis/zeros"
      plant = ss(A, B, problem.C, 0);
      found = {pole(plant), zero(plant), isctrb(plant), isobsv(plant)};
    case "analysis/norms"
      plant = ss(A, B, problem.C, 0);
      found = {norm(plant, 2), norm(plant, inf, 1e-8), hsvd(plant)};
  end
end

pkg load control
warning off
problems = jsondecode(fileread(argv(){1}));
for k = 1:numel(problems)
  times = [];
  while numel(times) < 4 || sum(times) < 1
    start = tic;
    run_problem(problems(k));
    times(end + 1) = toc(start);
  end
  printf("%g\n", 1000 * median(times));
end
