# Turns the targets and the measurements of `run` into tables and `result NAME VALUE` lines.

$1 == "target" { scenes[++scene_count] = $2; upright[$2] = $3; turned[$2] = $4 }
$1 == "limit" { limit[$2] = $3 }
$3 == "draw" { count[$1, $2, $4, $5] = $6; checksum[$1, $2, $4, $5] = $7 }
$3 == "flash" { pictures[++picture_count] = $1; flash[$1] = $4 }
$3 == "picture" { stack[$1] = $4; driver[$1] = $5; traffic[$1] = sprintf("%12d %7d %9d", $6, $7, $8) }
$3 == "whole" { wholes[++whole_count] = $4; whole[$4] = $5 }
$3 == "call" { calls[++call_count] = $4; call_stack[$4] = $5; future[$4] = $6 }

function hold(name, value, most) {
  if (value + 0 > most + 0) misses = misses sprintf("missed: %s is %d, target %d\n", name, value, most)
}

function thousands(key) {
  return key in count ? sprintf("%.1f", count[key] / 1000) : "-"
}

function drawing(colors, title, factor,    s, degrees, p, scene, name, target, ours, same) {
  printf "\n%s, thousands of instructions\n%-15s %8s %7s", title, "scene", "epaper", "target"
  for (p = 1; p <= peer_count; p++) printf " %*s", width[p], peer[p]
  print ""
  for (s = 1; s <= scene_count; s++) {
    for (degrees = 0; degrees < 360; degrees += 90) {
      scene = scenes[s]
      name = degrees ? scene "-" degrees : scene
      target = factor * (degrees ? turned[scene] : upright[scene])
      ours = "epaper" SUBSEP colors SUBSEP scene SUBSEP degrees
      same = scene == "blit" ? "image" : scene
      sub(/^fast-/, "", same)
      if (!(ours in count) || checksum[ours] != checksum["model", colors, same, degrees])
        wrong = wrong " " colors "/" name
      printf "%-15s %8s %7d", name, thousands(ours), target
      for (p = 1; p <= peer_count; p++) printf " %*s", width[p], thousands(peer[p] SUBSEP colors SUBSEP scene SUBSEP degrees)
      print ""
      hold(colors "/" name, count[ours], 1000 * target)
      if (colors == "mono") results = results sprintf("result %s %d\n", name, count[ours])
    }
  }
}

END {
  peer_count = split(peers, peer)
  for (p = 1; p <= peer_count; p++) width[p] = length(peer[p]) < 8 ? 8 : length(peer[p])
  drawing("mono", "Black and white", 1)
  drawing("three-color", "Three colours", 2)

  printf "\nOne picture: wake, send, refresh, sleep\n%-26s %6s %6s %7s %12s %7s %9s\n", "program", "flash", "stack", "driver", "transactions", "bytes", "delay, ms"
  for (p = 1; p <= picture_count; p++) {
    name = pictures[p]
    printf "%-26s %6d %6d %7d %s\n", name, flash[name], stack[name], driver[name], traffic[name]
  }
  split("flash flash-task flash-update flash-update-task", flash_names)
  for (p = 1; p <= 4; p++) {
    name = program = flash_names[p]
    sub(/^flash/, "epaper_13in3", program)
    gsub(/-/, "_", program)
    hold(name, flash[program], limit[name])
    results = results sprintf("result %s %d\n", name, flash[program])
  }
  hold("flash on the 4.2", flash["epaper_4in2"], limit["flash"])
  hold("driver", driver["epaper_13in3"], limit["driver"])

  printf "\nWhole calls\n%-30s %9s %9s\n", "name", "epaper", "target"
  for (w = 1; w <= whole_count; w++) {
    name = wholes[w]
    printf "%-30s %9d %9s\n", name, whole[name], name in limit ? limit[name] : "-"
    if (name in limit) hold(name, whole[name], limit[name])
    results = results sprintf("result %s %d\n", name, whole[name])
  }

  printf "\nOur calls, bytes\n%-22s %6s %7s\n", "call", "stack", "future"
  for (c = 1; c <= call_count; c++) {
    name = calls[c]
    printf "%-22s %6d %7d\n", name, call_stack[name], future[name]
    hold("the stack of " name, call_stack[name], limit["stack"])
    hold("the future of " name, future[name], limit["future"])
  }

  printf "\n%s\n%s", results, misses ? misses : "Every target is met.\n"
  if (wrong) {
    print "error: our frame holds a wrong picture after" wrong > "/dev/stderr"
    exit 1
  }
  print "Our frame holds the right picture after every scene."
}
