#include "differential/child.h"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <system_error>
#include <utility>

#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

namespace cleave::testing {
namespace {

std::atomic<bool> overdue;  // a signal handler can reach nothing else

void on_overdue(int /*signal*/) {
  if (overdue.exchange(true)) std::raise(SIGALRM);
}

// Where a child has got to, in memory that it shares with its parent.
struct Position {
  int done = 0;
  bool asking_referee = false;
  int referee_died_at = -1;
  int highs_deaths = 0;  // there
};

template <typename T>
class Shared {
 public:
  explicit Shared(int size) : bytes_(sizeof(T) * (size + 1)) {
    data_ = mmap(nullptr, bytes_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (data_ == MAP_FAILED) throw std::system_error(errno, std::generic_category(), "mmap");
  }
  Shared(const Shared&) = delete;
  Shared& operator=(const Shared&) = delete;
  ~Shared() { munmap(data_, bytes_); }

  T* get() const { return static_cast<T*>(data_); }

 private:
  std::size_t bytes_;
  void* data_;
};

void judge_the_rest(const std::vector<std::vector<Case>>& models, Position& position, Finding* findings) {
  int first = 0;
  for (const std::vector<Case>& cases : models) {
    const int end = first + count(cases);
    std::optional<RefereeAnswer> reference;
    const int deaths = position.referee_died_at < first ? 0 : position.highs_deaths;
    if (position.done < end && deaths < 2) {
      position.asking_referee = true;
      start_watchdog(milliseconds_for(cases.front().sample.made.model), 1);
      reference = find_reference(cases.front().sample, deaths == 0);
      position.asking_referee = false;
    }
    for (; position.done < end; ++position.done)
      findings[position.done] = judge(cases[position.done - first], reference);
    first = end;
  }
}

}  // namespace

std::vector<Finding> judge_in_children(const std::vector<std::vector<Case>>& models) {
  int total = 0;
  for (const std::vector<Case>& cases : models) total += count(cases);
  const Shared<Finding> findings(total);
  const Shared<Position> shared(1);
  Position& position = *shared.get() = {};
  while (position.done < total) {
    std::fflush(stdout);
    const pid_t child = fork();
    if (child < 0) throw std::system_error(errno, std::generic_category(), "fork");
    if (child == 0) {
      judge_the_rest(models, position, findings.get());
      _exit(0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    if (std::exchange(position.asking_referee, false)) {
      position.highs_deaths = position.referee_died_at == position.done ? position.highs_deaths + 1 : 1;
      position.referee_died_at = position.done;
    } else if (position.done < total) {
      const bool hung = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
      findings.get()[position.done++] = {hung ? Finding::Verdict::kHang : Finding::Verdict::kCrash};
    }
  }
  return {findings.get(), findings.get() + total};
}

int milliseconds_for(const Model& model) { return count(model.variables) < 50 ? 100 : 1000; }

const std::atomic<bool>* start_watchdog(int first_milliseconds, int second_milliseconds) {
  const auto span = [](int milliseconds) { return timeval{milliseconds / 1000, 1000L * (milliseconds % 1000)}; };
  const itimerval timer{.it_interval = span(second_milliseconds), .it_value = span(first_milliseconds)};
  std::signal(SIGPROF, on_overdue);
  setitimer(ITIMER_PROF, &timer, nullptr);
  overdue = false;
  alarm(120);
  return &overdue;
}

}  // namespace cleave::testing
