import "all-panels";
