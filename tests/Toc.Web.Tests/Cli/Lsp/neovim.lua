-- Edits lib.toc as a person would, with Neovim's own client, and prints what the editor then shows. It saves nothing.
local function await(what, condition)
  assert(vim.wait(120000, condition, 20), "Still waiting for " .. what)
end

local function say(text)
  io.stdout:write(text, "\n")
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function session()
  local exit_code
  vim.cmd("edit lib.toc")
  local config = {
    cmd = { "dotnet", vim.env.TOCPLAY, "lsp" },
    root_dir = vim.fn.getcwd(),
    on_exit = function(code) exit_code = code end,
  }
  local id = (vim.lsp.start or vim.lsp.start_client)(config)
  vim.lsp.buf_attach_client(0, id)

  await("a diagnostic", function() return #errors() > 0 end)
  local problem = errors()[1]
  say(("%d:%d %s"):format(problem.lnum, problem.col, problem.code))

  vim.ui.select = function(actions, options, choose)
    say(options.format_item(actions[1]))
    choose(actions[1])
  end
  vim.lsp.buf.code_action()
  await("the diagnostic to go", function() return #errors() == 0 end)

  local format = vim.lsp.buf.format or function() vim.lsp.buf.formatting_sync(nil, 120000) end
  format({ timeout_ms = 120000 })
  say(vim.fn.getline(1))

  vim.fn.search("SIZE")
  vim.lsp.buf.hover()
  await("a hover", function() return #vim.api.nvim_list_wins() > 1 end)
  say(table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2]), 0, -1, true), " "))

  vim.lsp.buf.definition()
  await("the jump", function() return vim.fn.expand("%:t") == "main.toc" end)
  say(vim.fn.getline("."))

  vim.lsp.stop_client(id)
  await("the server to end", function() return exit_code ~= nil end)
  say("exit " .. exit_code)
end

local succeeded, failure = pcall(session)
if not succeeded then
  say(failure)
end
vim.cmd(succeeded and "qall!" or "cquit")
