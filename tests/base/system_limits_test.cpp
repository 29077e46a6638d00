#include "base/system_limits.h"

#include <gtest/gtest.h>

#include "cleave/model.h"
#include "support/files.h"

namespace cleave {
namespace {

class ControlGroups : public ::testing::Test {
 protected:
  void put(const std::string& name, const std::string& content) const {
    std::filesystem::create_directories(std::filesystem::path(root_.path(name)).parent_path());
    root_.write(name, content);
  }

  ScratchFolder root_;
};

TEST_F(ControlGroups, WithoutThemThereIsNoLimit) {
  EXPECT_EQ(control_group_bytes(root_.path()), kInfinity);
  EXPECT_EQ(control_group_cores(root_.path()), kInfinity);
}

TEST_F(ControlGroups, NestedVersion1AsUnderSlurm) {
  put("proc/self/cgroup", "5:cpuset:/other\n4:memory:/slurm/job_7/step_0\n3:cpu,cpuacct:/slurm/job_7\n0::/\n");
  put("proc/self/mountinfo",
      "30 20 0:1 / /sys/fs/cgroup/memory rw shared:5 - cgroup cgroup rw,memory\n"
      "31 20 0:2 / /sys/fs/cgroup/cpuset rw - cgroup cgroup rw,cpuset\n"
      "32 20 0:3 / /sys/fs/cgroup/cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct\n");
  put("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
  put("sys/fs/cgroup/memory/slurm/job_7/memory.limit_in_bytes", "4000\n");
  put("sys/fs/cgroup/memory/slurm/job_7/step_0/memory.limit_in_bytes", "5000\n");
  put("sys/fs/cgroup/memory/slurm/job_8/memory.limit_in_bytes", "1\n");
  for (const auto& [group, quota] : {std::pair{"slurm", "-1\n"}, std::pair{"slurm/job_7", "250000\n"}}) {
    put(std::string("sys/fs/cgroup/cpu,cpuacct/") + group + "/cpu.cfs_quota_us", quota);
    put(std::string("sys/fs/cgroup/cpu,cpuacct/") + group + "/cpu.cfs_period_us", "100000\n");
  }
  EXPECT_EQ(control_group_bytes(root_.path()), 4000);
  EXPECT_EQ(control_group_cores(root_.path()), 2.5);
}

TEST_F(ControlGroups, AContainerSeesOnlyItsOwnPartOfTheHierarchy) {
  put("proc/self/cgroup", "4:memory:/docker/abc/inner\n");
  put("proc/self/mountinfo", "30 20 0:1 /docker/abc /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n");
  put("sys/fs/cgroup/memory/memory.limit_in_bytes", "900\n");
  EXPECT_EQ(control_group_bytes(root_.path()), 900);
  put("sys/fs/cgroup/memory/inner/memory.limit_in_bytes", "800\n");
  EXPECT_EQ(control_group_bytes(root_.path()), 800);
}

TEST_F(ControlGroups, NestedVersion2) {
  put("proc/self/cgroup", "0::/pod/box\n");
  put("proc/self/mountinfo", "30 20 0:1 / /sys/fs/cgroup rw - cgroup2 cgroup2 rw,nsdelegate\n");
  put("sys/fs/cgroup/pod/memory.max", "7000\n");
  put("sys/fs/cgroup/pod/cpu.max", "50000 100000\n");
  put("sys/fs/cgroup/pod/box/memory.max", "max\n");
  put("sys/fs/cgroup/pod/box/cpu.max", "max 100000\n");
  EXPECT_EQ(control_group_bytes(root_.path()), 7000);
  EXPECT_EQ(control_group_cores(root_.path()), 0.5);
}

}  // namespace
}  // namespace cleave
